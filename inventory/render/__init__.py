"""Tables to Excel, HTML, PDF, CSV and charts. Nothing here calculates."""
