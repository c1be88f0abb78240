materials:
  - id: house-bronze
    name: House-standard sintered bronze
    source: Placeholder figures
    p_allow: 10 N/mm²
    p_static_allow: 25 N/mm²
    temperature_max: 80 °C
    dry: {v_allow: 2 m/s, pv_allow: 1.2 N/mm²·m/s}
    oil: {v_allow: 4 m/s, pv_allow: 1.6 N/mm²·m/s, friction: 0.05 to 0.1}
