"""The follower's displacement over the cycle, with its exact derivatives."""
