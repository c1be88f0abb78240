# What every part of this machine shares. A bearing list uses the _base.yaml beside it, unless --base names another.
project:
  name: Baler B200
  number: P-0002
  client: Client name
  revision: B
  date: 2026-12-21
  prepared_by: Preparer
  checked_by: Checker
  approved_by: Approver
  revisions:
    - {revision: A, date: 2026-10-05, by: Preparer, change: First issue}
    - {revision: B, date: 2026-12-21, by: Preparer, change: Longer crank bush}
inputs:
  service_factor: 1.25
material: ggb-du
