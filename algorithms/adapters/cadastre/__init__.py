"""Cadastral sheets as layers."""
