"""Makes a problem's variants: picks or draws their numbers, checks them, and works out their keys."""
