"""The addresses of the student's pages."""

from django.urls import path

from grader.coursework.pages import practice_views, views

urlpatterns = [
    path("variants/<int:pk>/", views.variant_page, name="variant"),
    path("variants/<int:pk>/verdicts/", views.verdicts, name="verdicts"),
    path("variants/<int:pk>/reading/", views.reading, name="reading"),
    path("variants/<int:pk>/solution/", views.solution, name="solution"),
    path("variants/<int:pk>/motion/", views.motion, name="motion"),
    path("variants/<int:pk>/practice/", practice_views.begin, name="begin-practice"),
    path("variants/<int:pk>/practice/<int:number>/", practice_views.practice_page, name="practice"),
    path("variants/<int:pk>/practice/<int:number>/motion/", practice_views.motion, name="practice-motion"),
    path("typing-answers/", views.typing_guide, name="typing-guide"),
]
