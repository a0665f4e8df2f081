import pytest
from support.desktop import Desktop


@pytest.fixture
def desktop(plugin, project):
    plugin.unload()
    window = Desktop()
    window.plugin = type(plugin)(window)
    window.plugin.initGui()
    window.show()
    yield window
    window.plugin.unload()
    window.canvas.setLayers([])
    window.close()
    plugin.initProcessing()
