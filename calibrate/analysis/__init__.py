"""What a posterior says: stability, season, control, and how much of it the data determined."""
