# A single-stage scissor lift with two pairs of arms. A horizontal cylinder pulls the sliding feet towards the fixed
# ones. All forces are greatest in the lowest position, and follow from the payload. The machine is invented.
project:
  name: Scissor lift L500
  number: P-0003
  client: Client name
  revision: A
  date: 2026-12-21
  prepared_by: Preparer
  checked_by: Checker
  approved_by: Approver
variables:
  payload: {value: 500 kg, label: Payload, source: Customer specification}
  m_table: {value: 120 kg, label: Platform and half of the arms, source: CAD model}
  theta: {value: 15°, label: Arm angle when lowered, source: Assembly drawing}
  theta_top: {value: 50°, label: Arm angle when raised, source: Assembly drawing}
  lifts: {value: 1 cycles/min, label: Lifts while in use, source: Customer specification}
  G: {value: =(payload + m_table)*g, label: Lifted weight}
  F_cyl: {value: =G/tan(theta), label: Cylinder force, source: Virtual work}
  F_x: {value: =F_cyl/2, label: Horizontal force on one foot}
  F_z: {value: =G/4, label: Vertical force on one foot, source: Load at the centre}
inputs:
  service_factor: 1.25
  temperature: 20 °C
