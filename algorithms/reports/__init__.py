"""Self-contained HTML reports. They need numpy only."""
