import app;
import '../lib/app.dart';
