"""The part of allauth that the site uses. Accounts come from invitations, so there is no open sign-up."""

from allauth.account import views as allauth
from django.urls import path

from courses.views import signing_in

urlpatterns = [
    path("login/", allauth.login, name="account_login"),
    path("logout/", allauth.logout, name="account_logout"),
    path("password/reset/", signing_in.reset_password, name="account_reset_password"),
    path("oidc/<slug:provider_id>/login/", signing_in.oidc_start, name="openid_connect_login"),
    path("oidc/<slug:provider_id>/login/callback/", signing_in.oidc_return, name="openid_connect_callback"),
]
