"""Harvested wood products, by the production approach."""
