"""The results that a cam reports, declared once for the report, the result properties and the manual."""

from __future__ import annotations

from typing import NamedTuple


class Figure(NamedTuple):
    label: str
    unit: str
    help: str
    is_list: bool = False


# fmt: off
FIGURES = {
    "max_radius": Figure("Greatest radius", "mm", "Of the working profile."),
    "counter_base_radius": Figure("Counter base radius", "mm", "Least radius of a conjugate cam's counter disc."),
    "max_pressure_angle": Figure("Peak pressure angle", "deg", "Largest magnitude in the cycle."),
    "min_convex_radius": Figure("Least convex radius", "mm", "Of the working profile; 0 at a sharp edge."),
    "max_roller_radius": Figure("Largest roller radius", "mm", "That keeps the least radius, on the same pitch curve."),
    "max_cutter_radius": Figure("Largest cutter radius", "mm", "That fits every hollow; absent if there is none."),
    "face_width": Figure("Face width", "mm", "The least that a flat face or a shoe needs, with no margin."),
    "yoke_breadth": Figure("Yoke breadth", "mm", "Between its two faces or centres, along the stem."),
    "drop_height": Figure("Drop", "lift", "From a snail's lip to the start of its motion."),
    "fall_span": Figure("Fall takes", "deg", "Cam angle until the follower is down, when the cam turns slowly."),
    "free_fall": Figure("Free fall", "lift", "The part of that fall in which nothing holds the follower."),
    "landing_angle": Figure("Lands at", "deg", "Cam angle until the follower is down, under the given loads."),
    "impact_speed": Figure("Impact speed", "lift/s", "At which the follower lands, or has crossed a track's play."),
    "max_slide_angle": Figure("Peak slide angle", "deg", "A conoid's steepest slope along its axis."),
    "table_deviation": Figure("Deviation from the table", "lift", "The greatest, of the motion from a table's rows."),
    "gauge_step": Figure("Gauge's step", "lift", "To which a measured table's lifts are rounded."),
    "run_out": Figure("Run-out", "lift", "From lowest to highest, of the wave that is taken off a measured table."),
    "end_gap": Figure("Closed at the ends", "lift", "By how much a measured lobe ends off its base circle."),
    "net_lift": Figure("Lift past the lash", "lift", "What is left of the stroke."),
    "seating_velocity": Figure("Seating velocity", "lift/span", "The greatest at which the lash opens or closes."),
    "opening": Figure("Opening", "span", "Where the lift passes the lash, plus a table's checking lift."),
    "closing": Figure("Closing", "span", "Where it falls below it again."),
    "duration": Figure("Duration", "span", "From opening to closing."),
    "forward_span": Figure("Forward stroke", "deg", "Crank angle between a cam-linkage's dead centres."),
    "min_transmission_angle": Figure("Least transmission angle", "deg", "Between coupler and rocker."),
    "block_travel": Figure("Block travel", "mm", "Of the block along the slotted link."),
    "path_distance": Figure("Distance between the paths", "mm", "The greatest, between forward and return path."),
    "max_contact_force": Figure("Peak contact force", "N", "Normal to the profile."),
    "max_torque": Figure("Peak torque", "N*mm", "On the camshaft."),
    "max_drive_force": Figure("Peak drive force", "N", "That moves a linear cam."),
    "max_power": Figure("Peak power", "W", "Into or out of the cam."),
    "max_contact_stress": Figure("Peak contact stress", "MPa", "Hertz pressure of the contact."),
    "max_roller_speed": Figure("Peak roller speed", "rpm", "Rolling without slip."),
    "jump_speed": Figure("Jump speed", "rpm", "At which the follower leaves the cam; mm/s for a linear cam."),
    "min_efficiency": Figure("Least efficiency", "%", "Of the follower's guide, while the cam drives."),
    "roller_life": Figure("Roller life", "h", "That nine in ten reach, by ISO 281."),
    "dome_error": Figure("Dome's error", "mm", "By which a domed face sits lower than a flat one would."),
    "max_coil_force": Figure("Peak coil force", "N", "In the coil spring."),
    "coil_lengths": Figure("Coil lengths", "mm", "The least and the greatest, between its anchors.", is_list=True),
    "turret_inertia": Figure("Turret inertia", "kg*mm^2", "With table and payload."),
    "turret_torque": Figure("Turret torque", "N*mm", "The peak, on the turret's shaft, by which indexers are rated."),
    "natural_frequency": Figure("Natural frequency", "Hz", "Of an elastic follower, undamped."),
    "max_dynamic_error": Figure("Dynamic error", "lift", "The farthest that the mass is from where it should be."),
    "residual_vibration": Figure("Residual vibration", "lift", "The greatest dynamic error in a dwell."),
    "compensation_depth": Figure("Compensation", "lift", "The most that the cam departs from its law."),
    "compensation_from": Figure("Compensation pays from", "rpm", "Below this speed the plain cam has less error."),
    "impact_force": Figure("Impact force", "N", "Added at a crossover, when an elastic follower has crossed its play."),
    "position_error": Figure("Position error", "lift", "The most that the profile tolerance lets the follower be off."),
    "crossovers": Figure("Crossovers", "span", "Where the load changes wall or disc.", is_list=True),
}
# fmt: on
# fmt: off
SHAFT_FIGURES = {
    "max_torque": Figure("Peak torque", "N*mm", "The greatest size of the sum over all cams."),
    "rms_torque": Figure("RMS torque", "N*mm", "Over a turn: what a motor must supply for good."),
    "mean_torque": Figure("Mean torque", "N*mm", "Over a turn: what process forces and friction take."),
    "max_power": Figure("Peak power", "W", "Into or out of the shaft."),
    "rms_power": Figure("RMS power", "W", "The RMS torque at the shaft's speed."),
    "mean_power": Figure("Mean power", "W", "Over a turn."),
    "flywheel_inertia": Figure("Flywheel inertia", "kg*m^2", "Of all that turns, to keep within the fluctuation."),
}
# fmt: on
