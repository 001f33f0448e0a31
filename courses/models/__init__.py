from courses.models.assignment import Assignment, AssignmentItem, Extension, SolutionView
from courses.models.course import Course, Group, Membership, Role
from courses.models.user import User

__all__ = [
    "Assignment",
    "AssignmentItem",
    "Course",
    "Extension",
    "Group",
    "Membership",
    "Role",
    "SolutionView",
    "User",
]
