// Served as it is and written in ES5, so that any browser runs it. Each feature dates one engine.
(function () {
  var isBeforeChrome109 = !('MathMLElement' in window);
  var isBeforeSafari15_4 = !('HTMLDialogElement' in window);
  var isBeforeFirefox115 = /Firefox\//.test(navigator.userAgent) && !Array.prototype.toSorted;
  var notice = document.getElementById('old-browser');
  var isOld = isBeforeChrome109 || isBeforeSafari15_4 || isBeforeFirefox115;
  notice.removeAttribute('hidden');
  document.body.removeChild(isOld ? document.getElementById('root') : notice);
})();
