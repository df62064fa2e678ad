"""Reading case, climate and serology files into dated series."""
