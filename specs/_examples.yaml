# The project block that the examples share. Files that start with _ are not built themselves.
project:
  name: Example calculations
  number: P-0001
  client: Client name
  revision: A
  date: 2026-12-21
  prepared_by: Preparer
  checked_by: Checker
  approved_by: Approver
