part of '../app.dart';
