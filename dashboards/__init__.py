"""The Dash app. It shows what the API's views give, and computes nothing."""
