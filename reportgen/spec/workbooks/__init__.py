"""Reads workbooks as they show. Each file format fills a `Grid`, which holds the guards for all of them."""
