"""Survey computations: baselines, trigonometric heights, differential datum changes."""
