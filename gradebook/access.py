from django.http import Http404

from courses.access import access_member
from courses.models import Membership


def access_student(viewer: Membership, membership_id: int) -> Membership:
    """Staff reach every student of their course, removed ones too; a student reaches only themselves."""
    member = access_member(viewer, membership_id)
    if not member.is_student:
        raise Http404
    member.course = viewer.course
    return member
