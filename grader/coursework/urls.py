from django.urls import path

from grader.coursework import views

urlpatterns = [
    path("", views.assignments, name="assignments"),
    path("variants/<int:pk>/", views.variant_page, name="variant"),
    path("variants/<int:pk>/verdicts/", views.verdicts, name="verdicts"),
    path("variants/<int:pk>/reading/", views.reading, name="reading"),
    path("typing-answers/", views.typing_guide, name="typing-guide"),
]
