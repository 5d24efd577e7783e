"""Any zone as an ordinary projection, and a grid of shifts in B and L that makes it give the zone's X and Y."""
