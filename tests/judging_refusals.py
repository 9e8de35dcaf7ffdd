def judged(data):
    import re

    from CamWorkbench import DesignError, analyse

    try:
        analyse(data)
    except DesignError as e:
        return re.sub(r"[-0-9.]+", "#", str(e))[:60]
