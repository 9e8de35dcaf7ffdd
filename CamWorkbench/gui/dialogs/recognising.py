"""The dialog that puts dwells and standard laws in a table's place."""

from __future__ import annotations

from ...core.design.checked import DesignData
from ...core.design.declaration import Values
from ...core.design.parameters import choice_name
from ...core.design.traits import unit_of
from ...core.language import tr
from ...core.reverse.designs import with_laws
from ..widgets import dialogs
from ..widgets.basics import label, timer
from ..widgets.jobs import answering
from ..widgets.segment_words import where_text


def ask_laws(data: DesignData, values: Values) -> DesignData | None:
    found: list[DesignData] = []
    allowed, message = (
        dialogs.Spin("deviation", values["max_deviation"], 1e-4, unit_of("lift", values), 100),
        label(),
    )
    message.setObjectName("message")
    message.setMinimumSize(360, 8 * message.fontMetrics().height())
    dialog = dialogs.FormDialog(tr("Recognise laws"), {tr("Within"): allowed}, message)

    def refresh() -> None:
        found.clear()
        with answering(message):
            design, notes = with_laws(data, allowed.currentData())
            rows = (
                f"{tr(choice_name(s['law']))}: {where_text(design['motion'], n, values)}"
                for n, s in enumerate(design["motion"][:12])
            )
            message.setText("\n".join([*notes, *rows]))
            found.append(design)
        dialog.allow(bool(found))

    soon = timer(dialog, 300, refresh)
    allowed.valueChanged.connect(lambda _: dialog.allow(False))
    allowed.valueChanged.connect(lambda _: soon.start())
    refresh()
    return found[0] if dialogs.run(dialog) and found else None
