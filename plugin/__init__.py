"""What QGIS loads: the provider, the menu and the expression functions."""
