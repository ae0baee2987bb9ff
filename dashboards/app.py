"""The Dash app, added to the API's application."""

from dash import Dash, html
from fastapi import FastAPI

from monitor.api.alarm_views import AlarmViews
from monitor.service import Service


def add_dashboard(app: FastAPI, service: Service) -> None:
    views = AlarmViews(service)
    dash = Dash(__name__, server=app, title="Dutypoint")  # type: ignore[arg-type]
    dash.layout = lambda: html.Ul([html.Li(alarm["summary"]) for alarm in views.alarms()])
