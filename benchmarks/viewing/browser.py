"""Real Chromium, and an alarm for it to show."""

from contextlib import contextmanager

from playwright.sync_api import sync_playwright

from benchmarks.live_speed import SHAKING
from tests.rigs.programs import program

SCREEN = {"width": 1920, "height": 1080}
PATIENCE = 300_000


@contextmanager
def chromium():
    path = program("chromium", "chromium-browser", "google-chrome")
    quiet = ["--disable-background-networking", "--disable-component-update", "--no-first-run"]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=quiet)


def new_page(browser):
    """With an empty cache of its own."""
    page = browser.new_context(viewport=SCREEN).new_page()
    page.set_default_timeout(PATIENCE)
    return page


def shake(fleet, name, level=SHAKING):
    change = {f"{name}.de_radial": level}
    fleet.server.ask("churn", {"levels": change})
    fleet.server.set(change)
