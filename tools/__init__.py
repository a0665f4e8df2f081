"""Development tools. Run them through make."""
