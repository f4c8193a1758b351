package draft { class Page }
package printed { class Page }

package editor {
  import draft.Page

  trait Viewer {
    def show(page: Page, zoom: Int = 1): Unit
  }
}

package press {
  import printed.Page

  abstract class ProofViewer extends editor.Viewer {
    def show(page: Page, zoom: Int = 1): Unit = () // error: default-clash
  }
}
