"""What people answered to the audit: returned protocols, and the cells that they have changed."""
