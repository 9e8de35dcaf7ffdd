"""Forces, contact, rollers and vibration."""
