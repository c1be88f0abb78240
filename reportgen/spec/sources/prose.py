def states_a_duty(text: str) -> bool:
    return False
