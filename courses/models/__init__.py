from courses.models.assignment import Assignment, AssignmentItem, Extension, SolutionView
from courses.models.course import Course, Group, Membership, Role
from courses.models.enrolment import AccessLink, Invitation, RosterUpload
from courses.models.log import TermsChange
from courses.models.user import User

__all__ = [
    "AccessLink",
    "Assignment",
    "AssignmentItem",
    "Course",
    "Extension",
    "Group",
    "Invitation",
    "Membership",
    "Role",
    "RosterUpload",
    "SolutionView",
    "TermsChange",
    "User",
]
