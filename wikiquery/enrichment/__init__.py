"""A user's table, given back with the page that each row is about and with columns from that page."""
