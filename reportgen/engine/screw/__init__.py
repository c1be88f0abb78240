"""What a lead screw needs beside the rating of its nut: thread, drive and shaft."""
