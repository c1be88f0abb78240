"""What a person does on the page."""

from contextlib import contextmanager

from playwright.sync_api import expect

expect.set_options(timeout=60_000)  # only a failure waits so long, and the machine may be busy


def open_part(page, name="Idler bush"):
    page.goto(page.link)
    page.get_by_role("link", name=name).first.click()
    page.wait_for_url("**/part?*")
    return page.get_by_role("status")


def control(page, path):
    return page.locator(f'[name="{path}"]')


def fill(page, texts):
    for path, text in texts.items():
        control(page, path).fill(text)
    settle(page)


def choose(page, path, choice):
    with answered(page):
        control(page, path).select_option(choice)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).first.click()


def save(page):
    press(page, "Save")
    expect(page.get_by_text("Saved as")).to_be_visible()


def settle(page):
    """Until what is shown belongs to what is typed."""
    expect(page.locator("#part.stale")).to_have_count(0)


@contextmanager
def answered(page):
    with page.expect_response(lambda response: response.request.method == "POST"):
        yield
    settle(page)


def wait_for_a_poll(page):
    with answered(page):
        pass


def drop(page, name, data):
    files = page.evaluate_handle(
        "([name, bytes]) => { const data = new DataTransfer(); "
        "data.items.add(new File([new Uint8Array(bytes)], name)); return data }",
        [name, list(data)],
    )
    page.get_by_role("heading", level=1).dispatch_event("drop", {"dataTransfer": files})
