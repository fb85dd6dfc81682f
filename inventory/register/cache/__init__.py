"""What was read from each file, kept between runs. It changes nothing but time."""
