"""Ellipsoids, datums, projections and CRSs: everything within one datum."""
