from assistant.voice.audio.service import serve

serve()
