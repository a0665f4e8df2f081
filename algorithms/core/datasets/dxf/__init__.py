"""DXF drawings, text and binary, edited tag by tag (Autodesk, "DXF Reference")."""
