"""make bench: ours and the peers, side by side. Each measurement runs in its own process."""
