"""The admin's pages for courses, groups, students and accounts, registered in the order of the menu."""

from django.contrib import admin
from django.contrib.auth.models import Group as PermissionGroup

from grader.courses.models import Course, Group, Student, User
from grader.portal.admin.accounts import AccountAdmin
from grader.portal.admin.courses import CourseAdmin
from grader.portal.admin.groups import GroupAdmin
from grader.portal.admin.students import StudentAdmin

admin.site.register(Course, CourseAdmin)
admin.site.register(Group, GroupAdmin)
admin.site.register(Student, StudentAdmin)
admin.site.register(User, AccountAdmin)
# Rights follow from places in courses, and a second list called "Groups" would only mislead.
admin.site.unregister(PermissionGroup)
