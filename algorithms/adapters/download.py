"""A small download through QGIS's network settings, within a time and a size."""

from __future__ import annotations

import time

from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtCore import QEventLoop, QTimer, QUrl
from qgis.PyQt.QtNetwork import QNetworkReply, QNetworkRequest

from ..core.messages import tr
from ..core.national import originals
from ..core.national.installing import not_obtained
from ..core.progress import Progress

_POLL_MS = 50


def download(name: str, progress: Progress) -> bytes:
    request, attribute = QNetworkRequest(QUrl(originals.ADDRESS + name)), QNetworkRequest.Attribute
    request.setAttribute(
        attribute.RedirectPolicyAttribute, QNetworkRequest.RedirectPolicy.NoLessSafeRedirectPolicy
    )
    # A cached login page would otherwise come back at every try.
    request.setAttribute(
        attribute.CacheLoadControlAttribute, QNetworkRequest.CacheLoadControl.AlwaysNetwork
    )
    request.setAttribute(attribute.CacheSaveControlAttribute, False)
    reply, loop = QgsNetworkAccessManager.instance().get(request), QEventLoop()
    reply.setReadBufferSize(originals.LIMIT_BYTES + 1)
    end = time.monotonic() + originals.LIMIT_SECONDS
    try:
        while not reply.isFinished() and reply.bytesAvailable() <= originals.LIMIT_BYTES:
            progress(2 * reply.bytesAvailable() / originals.LIMIT_BYTES)
            if time.monotonic() > end:
                raise not_obtained(name, tr("it took too long"))
            QTimer.singleShot(_POLL_MS, loop.quit)
            loop.exec()
        if reply.error() != QNetworkReply.NetworkError.NoError:
            raise not_obtained(name, reply.errorString())
        return reply.readAll().data()
    finally:
        reply.abort()
        reply.deleteLater()
