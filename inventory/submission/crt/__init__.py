"""The Common Reporting Tables, and the file for the reporting tool."""
