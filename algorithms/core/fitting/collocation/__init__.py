"""Least-squares collocation, fitted patch by patch."""
