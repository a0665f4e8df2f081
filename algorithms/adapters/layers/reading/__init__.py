"""Layers in, with all that their files hold."""
