"""The part of allauth that the site uses. Accounts come from invitations, so there is no open sign-up."""

from allauth.account import views as allauth
from django.urls import path

urlpatterns = [
    path("login/", allauth.login, name="account_login"),
    path("logout/", allauth.logout, name="account_logout"),
]
