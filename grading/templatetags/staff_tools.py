"""What staff's tools add to the pages of submissions: `{% load staff_tools %}`."""

from django import template

from grading.services.corrections.proposals import outdated_items
from grading.services.decisions import edit_token
from grading.services.flags import open_flag
from grading.services.holds import hold_of
from grading.services.marking_queue import open_tasks
from grading.services.reviews import open_requests
from grading.wording import in_words

register = template.Library()

register.simple_tag(edit_token)
register.simple_tag(hold_of)
register.simple_tag(open_flag)
register.simple_tag(open_requests)
register.simple_tag(open_tasks)
register.simple_tag(outdated_items)
register.filter(in_words)
