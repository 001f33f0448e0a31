"""Work with known points, and readers for pages and files."""

import csv
import io
import re
from datetime import timedelta
from html import unescape

from django.urls import reverse
from django.utils import timezone
from openpyxl import load_workbook

from grading.services.submitting import submit
from tests.support.sheets import change, graded, sheet_of, submit_work


def url(name, member, *args):
    return reverse(f"gradebook:{name}", args=[member.course_id, *args])


def earn_13(member, assignment, **more):
    """On the strip, with only the sketch left blank."""
    return submit_work(member, assignment, **more)


def earn_10(member, assignment, **more):
    return submit_work(member, assignment, tau="", ok_shear="", face="", **more)


def earn_0(member, assignment):
    return graded(submit(sheet_of(member, assignment), {"face": "top"})[0])


def await_marking(member, assignment):
    """13 points so far, and 2 that a person has yet to mark."""
    return submit_work(member, assignment, sketch="A sketch in words")


def close(assignment):
    """Work submitted until now was in time."""
    change(assignment, solutions_released_at=timezone.now())


def overdue(assignment, **fields):
    """Work is still taken, but is late."""
    now = timezone.now()
    change(assignment, due_at=now - timedelta(hours=1), late_until=now + timedelta(days=1), **fields)


def text_of(html):
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", html)).split())


def page_rows(response):
    """The texts of each body row of the page's first table."""
    body = response.text.split("<tbody>")[1].split("</tbody>")[0]
    rows = re.findall(r"<tr>(.*?)</tr>", body, re.S)
    return [[text_of(cell) for cell in re.findall(r"<t[hd][^>]*>(.*?)</t[hd]>", row, re.S)] for row in rows]


def csv_rows(response, delimiter=","):
    assert response.status_code == 200
    return list(csv.reader(io.StringIO(response.content.decode("utf-8-sig")), delimiter=delimiter))


def records(rows, key="Login name"):
    header, *body = rows
    return {row[header.index(key)]: dict(zip(header, row, strict=True)) for row in body}


def workbook_of(response):
    return load_workbook(io.BytesIO(response.content))
