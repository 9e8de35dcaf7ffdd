"""The globoidal and the barrel indexer, and the turret of every indexer."""
